#!/usr/bin/env node
// npm links a command only if its file is there before the build.
require('../dist/command/main.js')
