// The commands of other package managers. Each uses npm's registry, and reports to nobody.
const { execSync } = require('node:child_process')

const registry = execSync('npm config get registry --no-workspaces', { encoding: 'utf8' }).trim()

// With no hoisting, a package reaches only what it lists.
const PNPM = 'npx --yes pnpm@10 --config.hoist=false --config.update-notifier=false'

module.exports = {
  PNPM,
  INSTALLERS: [
    ['npm', (project, packages) => project.install(packages)],
    ['pnpm', (project, packages) => project.run(`${PNPM} add ${packages}`)],
  ],
  YARN_1: `YARN_REGISTRY=${registry} YARN_DISABLE_SELF_UPDATE_CHECK=true npx --yes yarn@1 --non-interactive`,
  YARN_4: `YARN_NPM_REGISTRY_SERVER=${registry} YARN_ENABLE_TELEMETRY=0 npx --yes --package @yarnpkg/cli-dist@4 yarn`,
}
