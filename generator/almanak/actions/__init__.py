"""All that changes an owner's project is here: starting it, announcing, issuing and editing its places."""
