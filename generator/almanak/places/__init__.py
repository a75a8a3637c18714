"""The gazetteer, lists of places, and whether a place is where its owner means."""
