name: Render Array navigation
description: Places the site's name, menus, breadcrumb, tabs and actions in the front end's theme.
type: Site
install:
  - block
  - render_array
config:
  actions:
    block.block.render_array_theme_branding:
      createIfNotExists:
        theme: render_array_theme
        region: header
        weight: 0
        plugin: 'system_branding_block'
        settings:
          label: Site branding
          label_display: '0'
          use_site_logo: false
          use_site_name: true
          use_site_slogan: true
    block.block.render_array_theme_main_menu:
      createIfNotExists:
        theme: render_array_theme
        region: primary_menu
        weight: 1
        plugin: 'system_menu_block:main'
        settings:
          label: Main navigation
          label_display: '0'
          level: 1
          depth: 2
    block.block.render_array_theme_account_menu:
      createIfNotExists:
        theme: render_array_theme
        region: secondary_menu
        weight: 2
        plugin: 'system_menu_block:account'
        settings:
          label: User account menu
          label_display: '0'
          level: 1
          depth: 1
    block.block.render_array_theme_breadcrumbs:
      createIfNotExists:
        theme: render_array_theme
        region: breadcrumb
        weight: 3
        plugin: 'system_breadcrumb_block'
        settings:
          label: Breadcrumbs
          label_display: '0'
    block.block.render_array_theme_tabs:
      createIfNotExists:
        theme: render_array_theme
        region: highlighted
        weight: 4
        plugin: 'local_tasks_block'
        settings:
          label: Tabs
          label_display: '0'
          primary: true
          secondary: true
    block.block.render_array_theme_actions:
      createIfNotExists:
        theme: render_array_theme
        region: highlighted
        weight: 5
        plugin: 'local_actions_block'
        settings:
          label: Primary admin actions
          label_display: '0'
    block.block.render_array_theme_footer_menu:
      createIfNotExists:
        theme: render_array_theme
        region: footer
        weight: 6
        plugin: 'system_menu_block:footer'
        settings:
          label: Footer
          label_display: '0'
          level: 1
          depth: 1
