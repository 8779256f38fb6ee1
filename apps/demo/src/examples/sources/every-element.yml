text:
  '#type': details
  '#title': Text
  '#open': true
  label:
    '#type': textfield
    '#title': Workshop title
    '#required': true
  id:
    '#type': machine_name
    '#machine_name': { source: [text, label] }
  email:
    '#type': email
    '#title': Email
    '#placeholder': you@example.com
  phone: { '#type': tel, '#title': Phone }
  website: { '#type': url, '#title': Website }
  alias: { '#type': path, '#title': Path, '#field_prefix': example.com, '#size': 24 }
  keywords: { '#type': search, '#title': Search words }
  password: { '#type': password, '#title': Current password }
  new_password: { '#type': password_confirm }
  summary: { '#type': textarea, '#title': Summary, '#rows': 2 }
  body: { '#type': text_format, '#title': Programme, '#rows': 3 }

choices:
  '#type': details
  '#title': Choices
  '#open': true
  room:
    '#type': select
    '#title': Room
    '#empty_option': Any room
    '#options':
      Downstairs: { hall: Hall, kitchen: Kitchen }
      Upstairs: { library: Library, attic: Attic }
  level:
    '#type': radios
    '#title': Level
    '#options': { new: Beginners, old: Old hands }
    '#required': true
  needs:
    '#type': checkboxes
    '#title': Equipment
    '#description': We set it up before you arrive.
    '#options': { projector: Projector, board: Whiteboard }
    '#default_value': [board]
  public:
    '#type': checkbox
    '#title': List it on the site
    '#description': Anyone can then sign up.
  topics:
    '#type': entity_autocomplete
    '#title': Topics
    '#description': Type a letter or two. Separate topics with commas.
    '#target_type': taxonomy_term
    '#tags': true
  language: { '#type': language_select, '#title': Language }
  weight: { '#type': weight, '#title': Weight, '#delta': 3 }

amounts:
  '#type': details
  '#title': Numbers and dates
  '#open': true
  price: { '#type': number, '#title': Price, '#min': 0, '#step': 0.5, '#field_suffix': EUR }
  seats: { '#type': range, '#title': Seats, '#min': 4, '#max': 40 }
  colour: { '#type': color, '#title': Colour, '#default_value': '#2b7bff' }
  deadline: { '#type': date, '#title': Sign up by }
  starts: { '#type': datetime, '#title': Starts }
  repeats:
    '#type': datelist
    '#title': Repeats until
    '#date_part_order': [day, month, year]

files:
  '#type': fieldset
  '#title': Files
  slides:
    '#type': managed_file
    '#title': Slides
    '#description': PDF, PNG or text, up to 2 MB. The upload is pretended.
    '#upload_validators':
      FileExtension: { extensions: pdf png txt }
      FileSizeLimit: { fileLimit: 2097152 }
  notes: { '#type': file, '#title': Notes }

sessions:
  '#type': tableselect
  '#header': { day: Day, time: Time, operations: Operations }
  '#options':
    monday:
      title: { data: { '#title': Monday } }
      day: Monday
      time: '09:30'
      operations:
        data:
          '#type': operations
          '#links':
            edit: { title: Edit, url: /session/1/edit }
            copy: { title: Copy, url: /session/1/copy }
            delete: { title: Delete, url: /session/1/delete }
    friday:
      title: { data: { '#title': Friday } }
      day: Friday
      time: '14:00'
      operations:
        data:
          '#type': operations
          '#links':
            edit: { title: Edit, url: /session/2/edit }

settings: { '#type': vertical_tabs }
publishing:
  '#type': details
  '#title': Publishing
  '#group': settings
  promote: { '#type': checkbox, '#title': Show on the front page }
  author: { '#type': item, '#title': Author, '#markup': The events team }
translation:
  '#type': details
  '#title': Translation
  '#group': settings
  languages: { '#type': language_configuration }

source: { '#type': hidden, '#default_value': playground }
revision: { '#type': value, '#value': 7 }

actions:
  '#type': actions
  save: { '#type': submit, '#value': Save, '#button_type': primary }
  preview: { '#type': button, '#value': Preview }
  cancel: { '#type': link, '#title': Cancel, '#url': /workshops }
