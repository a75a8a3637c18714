"""What the system and PyYAML report in English, with explanations that can be translated."""

import errno

from almanak.messages.message import Message, _, passed_on, prefixed

_WINDOWS_FILE_IN_USE = (32, 33)


def system_reason(error: OSError) -> Message:
    """Return why the system refused, such as "Permission denied"."""
    original = error.strerror or str(error)
    reasons = {
        (errno.EACCES, errno.EPERM): _("access is denied"),
        (errno.ENOENT,): _("there is no such file or folder"),
        (errno.EEXIST,): _("something of that name is there already"),
        (errno.ENOSPC, errno.EDQUOT): _("the disk is full"),
        (errno.EFBIG,): _("the file is too large"),
        (errno.EROFS,): _("the disk is read-only"),
        (errno.EISDIR,): _("it is a folder, not a file"),
        (errno.ENOTDIR,): _("a part of the path is a file, not a folder"),
        (errno.ENOTEMPTY,): _("the folder is not empty"),
        (errno.ENAMETOOLONG,): _("the name is too long"),
        (errno.EINVAL,): _("the name or the request is not allowed"),
        (errno.EIO,): _("the disk could not be read or written"),
        (errno.EBUSY, errno.ETXTBSY): _("another program is using it"),
    }
    number = errno.EBUSY if getattr(error, "winerror", None) in _WINDOWS_FILE_IN_USE else error.errno
    other = _("the system reports: {detail}", detail=original)
    return passed_on(original, next((text for numbers, text in reasons.items() if number in numbers), other))


def system_failure(error: OSError) -> Message:
    """Return the whole of an error that nothing else has explained: the file, and the reason."""
    reason = system_reason(error)
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        reason = _("the disk is full. Free some space, and try again.")
    return prefixed(error.filename, reason) if error.filename else reason


def yaml_problem(problem: str | None) -> Message:
    """Return what PyYAML found wrong. Its two parsers word the same problem differently."""
    if not problem:
        return _("this is not YAML")
    explanations = {
        ("end of stream", "stream end"): _("the file ends too soon"),
        ("escape", "hexdecimal"): _("a backslash is misread"),
        ("cannot start any token", "tab character"): _("a character is not allowed there"),
        ("mapping values",): _("a colon is out of place"),
        ("expected ':'",): _("a colon is missing"),
        ("expected ','",): _("a comma or a closing bracket is missing"),
    }
    found = (text for signs, text in explanations.items() if any(sign in problem for sign in signs))
    return passed_on(problem, next(found, _("the layout cannot be followed")))
