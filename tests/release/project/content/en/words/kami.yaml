greeting: Welcome to {name}
