packages:
  - packages/*
  - apps/*
  # Its peers are large, so `npm run setup:bench` installs them apart.
  - '!apps/bench'
  - tooling

# npm installs the root's devDependencies for a git URL, so those hold only what the build needs.
# The rest belongs to tooling/package.json, and is hoisted so that every test and config finds it.
shamefullyHoist: true
