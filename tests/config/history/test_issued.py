"""An issued certificate keeps what it stated, as `docs/lasting.md` promises."""

import json
from datetime import date

import pytest
from geographiclib.geodesic import Geodesic

from almanak.actions.issuing import issue, withdraw
from almanak.config.load import load_config
from almanak.config.published import published_path, published_text
from almanak.errors import InputError

# The government began Zulkaidah 1447 on 19 April 2026.
ISSUED = {
    "number": "1/AK",
    "place": "Masjid Contoh",
    "latitude": -7.0,
    "longitude": 110.4,
    "timezone": "WIB",
    "measured": "2026-05-04 09:30",
    "hijri": "1447-11-16",
    "issuer": "Lajnah Contoh",
    "language": "id",
}
QIBLA = {"model": "sphere", "kaaba": [21.4225, 39.8262], "ellipsoid": "wgs84"}
DRAFT = {"number": "2/AK", "place": "Kota Semarang", "measured": "2026-05-04"}


def record(off_arcsec=0, **changes):
    """A pinned record, with GeographicLib's azimuth for its own point and model."""
    qibla = {key: changes.pop(key, value) for key, value in QIBLA.items()}
    keys = ISSUED | changes
    earth = Geodesic(1, 0) if qibla["model"] == "sphere" else Geodesic.WGS84
    azimuth_deg = earth.Inverse(keys["latitude"], keys["longitude"], *qibla["kaaba"])["azi1"] % 360
    minutes, seconds = divmod(round(azimuth_deg * 3600 + off_arcsec, 2), 60)
    return keys | {"qibla": qibla, "azimuth": f"{minutes // 60:.0f}° {minutes % 60:.0f}′ {seconds:.2f}″"}


@pytest.fixture
def configure(tmp_path):
    def write(*records, **keys):
        site = {"publisher": "Lajnah Contoh", "years": 2027, "locations": ["Kota Semarang"]}
        site |= {"base_url": "https://example.org/", "certificates": records} | keys
        path = tmp_path / "site_config.yaml"
        lines = (f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in site.items())
        path.write_text("".join(lines), encoding="utf-8")
        return path

    return write


def publish(path):
    """Leave the record that a build would, without making its pages."""
    config = load_config(path)
    published_path(path).write_text(published_text(config.published), encoding="utf-8")
    return config


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"place": "Masjid Lain"}, "place"),
        ({"latitude": -7.000001}, "latitude, longitude"),
        ({"longitude": 110.400001}, "latitude, longitude"),
        ({"timezone": "+7"}, "timezone"),
        ({"measured": "2026-05-04 09:31"}, "measured"),
        ({"hijri": "1447-11-17"}, "hijri"),
        ({"issuer": "Lajnah Lain"}, "issuer"),
        ({"model": "ellipsoid"}, "qibla"),
        ({"kaaba": [21.4226, 39.8262]}, "qibla"),
        ({"ellipsoid": "grs80"}, "qibla"),
        ({"sample": True}, "sample"),
    ],
    ids=lambda value: next(iter(value)) if isinstance(value, dict) else "",
)
def test_a_change_to_an_issued_certificate_is_named_and_not_published(configure, change, named):
    (issued,) = publish(configure(record())).certificates
    path = configure(record(**change))
    remembered = published_path(path).read_bytes()
    config = publish(path)
    assert any(f"has changed since it was issued, in: {named}. " in each for each in config.warnings)
    assert published_path(path).read_bytes() == remembered
    (held,) = config.certificates
    for name in ("place", "measured", "hijri", "issuer_name", "qibla", "decimals", "sample"):
        assert getattr(held, name) == getattr(issued, name), name


def test_a_certificate_whose_record_has_gone_keeps_its_azimuth_and_its_time(configure):
    publish(configure(record()))
    (held,) = load_config(configure()).certificates
    expected_deg = Geodesic(1, 0).Inverse(-7.0, 110.4, 21.4225, 39.8262)["azi1"] % 360
    assert held.azimuth_deg == pytest.approx(expected_deg, abs=0.001 / 3600)
    assert str(held.measured) == "2026-05-04 09:30:00+07:00"


def test_every_address_in_a_printed_qr_code_is_missed_until_it_is_said_to_forward(configure):
    first, second, third = (f"https://{name}.example.org/" for name in "abc")
    for address in (first, second):
        publish(configure(record(), base_url=address))
    (warning,) = load_config(configure(record(), base_url=third, former_base_url=second)).warnings
    assert f"lead to {first}" in warning
    assert load_config(configure(record(), base_url=third, former_base_url=[first, second])).warnings == ()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"off_arcsec": 0.02}, "cannot be reproduced"),
        ({"off_arcsec": -0.02}, "cannot be reproduced"),
        ({"hijri": "1447-11-20"}, "is about 1447-11-16"),
    ],
)
def test_a_pinned_figure_that_is_a_little_wrong_is_refused(configure, change, message):
    with pytest.raises(InputError, match=message):
        load_config(configure(record(**change)))


def test_a_withdrawn_draft_can_neither_be_issued_nor_replace_another(configure):
    path = configure(record(), DRAFT, withdrawn={"2/AK": {"date": "2026-06-01"}})
    with pytest.raises(InputError, match="2/AK is withdrawn"):
        issue(path, "2/AK")
    with pytest.raises(InputError, match="2/AK no longer holds"):
        withdraw(path, "1/AK", replaced_by="2/AK")


def test_a_certificate_is_not_issued_in_nobodys_name(configure):
    with pytest.raises(InputError, match="has no issuer"):
        issue(configure(DRAFT, publisher={}), "2/AK")


def test_naming_the_replacement_later_keeps_the_day_of_the_withdrawal(configure):
    path = configure(record(), record(number="2/AK"))
    withdraw(path, "1/AK", date(2026, 6, 1))
    (withdrawal,) = withdraw(path, "1/AK", replaced_by="2/AK").withdrawals
    assert (withdrawal.day, withdrawal.replaced_by) == (date(2026, 6, 1), "2/AK")
