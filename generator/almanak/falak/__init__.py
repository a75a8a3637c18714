"""The science of falak: figures from figures, with no files and no words."""
