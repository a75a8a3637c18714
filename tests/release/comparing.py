"""Compare a release with today's code. An addition is no difference, but a removal is."""


def lost(then, now):
    """Return the names that are gone, and the facts that the remaining names have lost."""
    return [name for name in then if name not in now] + [
        f"{name}: {fact}" for name in then if name in now for fact in then[name] if fact not in now[name]
    ]


def broken_calls(then, now):
    """Return the reasons why a call that suited a signature in `then` may not suit the one in `now`."""
    reasons = [f"{name} is gone" for name in then if name not in now]
    for name in then.keys() & now.keys():
        today = {
            argument: (index, kind, default) for index, (argument, kind, default) in enumerate(now[name])
        }
        for index, (argument, kind, default) in enumerate(then[name]):
            if argument not in today:
                reasons.append(f"{name}: {argument} is gone")
                continue
            new_index, new_kind, new_default = today.pop(argument)
            if new_kind not in (kind, "POSITIONAL_OR_KEYWORD"):
                reasons.append(f"{name}: {argument} is now {new_kind}")
            if kind.startswith("POSITIONAL") and new_index != index:
                reasons.append(f"{name}: {argument} has moved")
            if default not in (None, new_default):
                reasons.append(f"{name}: the default of {argument} was {default}, and is now {new_default}")
        for argument, (_, kind, default) in today.items():
            if default is None and not kind.startswith("VAR_"):
                reasons.append(f"{name}: {argument} is new and required")
    return reasons
