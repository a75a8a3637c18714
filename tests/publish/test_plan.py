from importlib import import_module
from pathlib import Path

from almanak.publish import plan


def test_the_plan_lists_every_hook_that_a_topic_has():
    hooks = {
        "jobs": plan.SITE_JOBS,
        "place_files": plan.PLACE_FILES,
        "place_year_files": plan.PLACE_YEAR_FILES,
    }
    topics = [
        import_module(f"almanak.publish.{path.parent.name}.plan")
        for path in Path(plan.__file__).parent.glob("*/plan.py")
    ]
    for name, listed in hooks.items():
        assert set(listed) == {vars(topic)[name] for topic in topics if name in vars(topic)}
