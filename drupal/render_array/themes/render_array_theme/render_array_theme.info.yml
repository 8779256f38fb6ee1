name: Render Array
type: theme
description: Holds the blocks of the React front end. It is not meant to be the default theme.
base theme: false
core_version_requirement: ^11.3
regions:
  header: Header
  primary_menu: Primary menu
  secondary_menu: Secondary menu
  breadcrumb: Breadcrumb
  highlighted: Highlighted
  help: Help
  content: Content
  sidebar_first: First sidebar
  sidebar_second: Second sidebar
  footer: Footer
