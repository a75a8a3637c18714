button: Share as a picture
failed: No picture was made. Check your connection and try again.
preview: Prayer times · Ramadan · Qibla · Crescent

picture:
  predicted: "The dates in {months} are predicted; follow the official announcement."
  zone: "Times are in {zone}"
  hijri: Hijri
  ready: The picture is ready. Press again to share it.
  saved: This picture was downloaded to your device. If it was not, press and hold it to save it.

embed:
  title: Today’s prayer times
  description: Today’s prayer times, and a countdown to the next prayer.
  unscripted: These times need JavaScript.

offer:
  title: Put these times on your own site
  how: Paste this code into your mosque’s or village’s site, as HTML. The times change by themselves each day, follow the announced dates that this almanac publishes, and use no cookie.
  code: HTML code
  copy: Copy the code
  copied: The code was copied.
  see: See how it looks
  frame: Prayer times for {place}
