packages:
  - packages/*
  - apps/*
  - tooling/*

# Their binaries come as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - "@parcel/watcher"
  - unrs-resolver
