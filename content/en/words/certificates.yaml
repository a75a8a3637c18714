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
signed: Certified by
verify: Scan to verify this certificate
sample: Sample
sample_note: This is only a sample. It records no real measurement.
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
