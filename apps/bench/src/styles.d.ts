declare module 'survey-core/*.css';
