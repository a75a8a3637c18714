"""The places that the site-wide tables and volumes list."""

from almanak.config.model import Config, Location


def featured(config: Config) -> tuple[Location, ...]:
    """Return the full places and the main town. If that leaves none, the first place stands for all.

    Other brief places are left out, so that the site-wide pages do not grow with them.
    """
    main_town = config.site.print.main_town
    chosen = tuple(each for each in config.locations if not each.brief or each.slug == main_town)
    return chosen or config.locations[:1]
