- id: zaceplenie-validate
  name: Validate Zaceplenie specs
  description: Check keys, consistency, geometry and `require` in gearing specs.
  entry: zaceplenie validate
  language: python
  files: (^|/)specs/.*\.ya?ml$
  require_serial: true
