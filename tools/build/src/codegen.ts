// Writes the page's generated types and nothing else, for a type check or an editor.
import { generateWebTypes } from './web-types';

void generateWebTypes();
