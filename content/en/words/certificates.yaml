title: Certificate of Qibla Measurement
heading: Certificate
subheading: of Qibla Measurement
number: Number
attests: This is to certify that the direction of the qibla has been measured at
date: Date
hijri: Hijri date
time: Time
method: Method
instruments: Instruments
team: Survey team
witnesses: Witnesses
issuer: Issuer
closing: This certificate is issued for use wherever it may be required.
signed: Certified by
verify: Scan to verify this certificate
sample: Sample
sample_note: This is only a sample. It records no real measurement.
own_kaaba: own point
methods:
  theodolite: Theodolite, oriented by the Sun
  istiwaaini: Istiwa’aini
  mizwala: Mizwala
  rashd: Rashdul kiblat (the Sun’s shadow)
  compass: Compass, corrected for declination
  triangle: Qibla triangle
  gnomon: Gnomon
  gnss: GNSS baseline
page:
  title: Certificate {number}
  description: The qibla certificate of {place}, as its issuer has recorded it.
  compare: Compare these details with your printed certificate. If any differs, contact the issuer.
  privacy: The surveyors, witnesses and signatory are named only on the certificate itself.
withdrawn:
  heading: Certificate no longer valid
  notice: Certificate {number} was withdrawn by its issuer on {date}, and is no longer valid.
  replaced: Certificate {number} was withdrawn by its issuer on {date}, and is replaced by certificate {successor}.
  see: See the replacement, certificate {number}
  measured: Date of measurement
  ask: To learn more, contact the issuer.
berita_acara:
  title: Official Record of Qibla Measurement
  opening: >-
    On this day, {weekday} {day} {month} {year} ({figures}), corresponding to {hijri}, the direction of the qibla
    was measured, with the following particulars:
  place: Place
  address: Address
  result: "By calculation and measurement, the qibla of this place is:"
  closing: >-
    This is a true record, signed by the survey team and the witnesses, for use wherever it may be required.
  signed: Acknowledged by
