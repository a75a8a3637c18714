"""The local editing page. It has no rules of its own: `config` checks, `actions` changes, `engine` builds."""
