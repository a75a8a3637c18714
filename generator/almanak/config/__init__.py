"""From `site_config.yaml` to one validated, frozen `Config`."""
