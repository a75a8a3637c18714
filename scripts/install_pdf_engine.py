"""Install Pango with the system's package manager, if neither it nor a browser can make PDFs.

The Makefile runs this before it builds or tests. A failure here stops nothing: a build then
explains what it lacks, and the tests that make PDFs are skipped.

With the argument `weasyprint`, it installs Pango even where a browser would do.
"""

import os
import subprocess
import sys

from almanak.errors import AlmanakError
from almanak.render.pdf.engines import choose_engine
from almanak.render.pdf.pango import install_command, install_hint


def main(wanted: str = "auto") -> None:
    try:
        choose_engine(wanted)
    except AlmanakError:
        install_pango()


def install_pango() -> None:
    command = install_command()
    if command is None:
        print(f"PDFs need the Pango library, which was not found. To install it: {install_hint()}")
        return
    if os.geteuid() == 0:  # A container often has no sudo.
        command = command.replace("sudo ", "")
    print(f"PDFs need the Pango library, which was not found. Installing it with: {command}", flush=True)
    if subprocess.call(command, shell=True) == 0:
        print("Pango is installed.")
    else:
        print("Pango could not be installed. Ask this computer's administrator to run the command above.")


if __name__ == "__main__":
    main(*sys.argv[1:])
