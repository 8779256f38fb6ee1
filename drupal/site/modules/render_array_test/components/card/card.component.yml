name: Card
props:
  type: object
  properties:
    heading: { type: string }
    tags: { type: array }
slots:
  body: { title: Body }
