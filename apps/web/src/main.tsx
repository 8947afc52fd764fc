import './shell/theme.css';
import './shell/base.css';
import { ApolloProvider } from '@apollo/client/react';
import { createRoot } from 'react-dom/client';
import { createClient } from './api/client';
import { LanguageProvider } from './language/language';
import { App } from './shell/app';

createRoot(document.getElementById('app') as HTMLElement).render(
  <ApolloProvider client={createClient()}>
    <LanguageProvider>
      <App />
    </LanguageProvider>
  </ApolloProvider>,
);
