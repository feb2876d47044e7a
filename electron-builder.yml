appId: org.eocconsole.desktop
productName: EOC Console
artifactName: eoc-console-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: resources/icons
icon: resources/icons/icon.png

# Every dependency is already bundled into dist/, and none is native.
files:
  - dist/**
  - package.json
  - '!node_modules/**'
extraResources:
  - { from: resources/hub, to: hub }
npmRebuild: false
asar: true

# A centre updates by hand, at a time it chooses.
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # The console sets no cookies, and encryption can hold up start-up with a keychain prompt.
  enableCookieEncryption: false
  # Flipping fuses breaks the ad hoc signature that an unsigned build needs on Apple silicon.
  resetAdHocDarwinSignature: true

win:
  target: [nsis, zip]
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  deleteAppDataOnUninstall: false

# No AppImage: its launcher may turn Chromium's sandbox off.
linux:
  target: [tar.gz]
  executableName: eoc-console
  category: Office

mac:
  target: [dmg]
  category: public.app-category.medical
