import { defineTheme } from '@render-array/react';

const pill = {
  padding: '8px 16px',
  border: '2px solid rebeccapurple',
  borderRadius: 20,
};

const filled = { ...pill, background: 'rebeccapurple', color: 'white' };

export const theme = defineTheme({
  components: {
    // Text, email, number and the like.
    input__textlike: ({ attributes }) => <input {...attributes} style={pill} />,

    input__submit: ({ attributes, button }) => (
      <button {...attributes} style={filled}>
        {button.label} →
      </button>
    ),
  },
});
