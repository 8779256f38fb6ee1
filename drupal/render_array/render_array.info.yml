name: Render Array
type: module
description: Serves every page and form as a render array, for a React front end.
package: Web services
core_version_requirement: ^11.3
