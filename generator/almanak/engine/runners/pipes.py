"""A child interpreter and its parent, sending each other objects through a pair of pipes."""

import os
import pickle
import subprocess
import sys
from typing import IO


def start_child(code: str, *arguments: str, **environment: str) -> subprocess.Popen[bytes]:
    """Start Python on `code`, which finds `arguments` and then this process's `sys.path` in `sys.argv`."""
    return subprocess.Popen(
        [sys.executable, "-P", "-c", code, *arguments, *sys.path],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"} | environment,
    )


def take_pipes(buffering: int = -1) -> tuple[IO[bytes], IO[bytes]]:
    """In the child, move the pipes off the standard streams, and return those for orders and for replies.

    What a library prints must not get into the replies, and Windows cannot load a library while another
    thread waits on standard input.
    """
    orders, replies = os.fdopen(os.dup(0), "rb", buffering), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    return orders, replies


def send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
    pipe.flush()
