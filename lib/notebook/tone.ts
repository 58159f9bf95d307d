/**
 * What a thing stands for, which fixes its colour in prose, equations and plots. Each is a CSS
 * class. `zero` also covers the b coefficients, `pole` the a's, and `probe` a test frequency.
 */
export type Tone = 'input' | 'output' | 'zero' | 'pole' | 'probe' | 'ink' | 'muted' | 'danger';

export const toneOf = (coefficient = ''): Tone => (coefficient.startsWith('a') ? 'pole' : 'zero');
