// Bundles the `tartak` command into dist/bin.
