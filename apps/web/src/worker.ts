import { expose } from 'comlink';
import { createClient } from './api/client';
import './statement/worker/carry-trouble';
import { BookWorker } from './statement/worker/book-worker';

expose(new BookWorker(createClient()));
postMessage('ready');
