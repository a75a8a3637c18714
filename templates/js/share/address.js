"use strict";

// The embedded panel's place is in its address. This runs before the scripts that read it from the page.
document.body.dataset.place = (/^#([a-z0-9-]+)$/.exec(location.hash) || ["", ""])[1];
addEventListener("hashchange", () => location.reload());
