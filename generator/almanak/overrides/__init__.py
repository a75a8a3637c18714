"""An owner's own templates and content replace the built-in ones, file by file."""
