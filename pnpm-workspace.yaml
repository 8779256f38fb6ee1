packages:
  - packages/*
  - apps/*
  - examples/shadcn
