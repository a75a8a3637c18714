not_found: Page not found
not_found_text: The address may be mistyped, or this almanac may no longer carry that year or place.
to_home: Go to the front page
