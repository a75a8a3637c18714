"""`python -m almanak` is the `almanak` command."""

from almanak.cli.main import main

if __name__ == "__main__":
    main()
