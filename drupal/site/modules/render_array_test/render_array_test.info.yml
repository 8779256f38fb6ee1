name: Render Array test
type: module
description: Awkward forms and pages for the tests.
core_version_requirement: ^11
