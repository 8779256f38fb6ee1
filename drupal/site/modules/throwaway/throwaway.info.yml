name: Throwaway site
type: module
description: Lets a PHP without GD take images.
core_version_requirement: ^11
