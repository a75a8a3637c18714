"""Almanak Falak: Islamic astronomical almanacs.

The names exported here are the whole public interface. They are listed once, in `__init__.pyi`, and each is
imported when first used, so that every command starts quickly.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
