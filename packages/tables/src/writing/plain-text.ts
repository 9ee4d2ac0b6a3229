const CONTROLS = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/**
 * Text that a terminal only shows. Control characters, line breaks and changes of writing direction
 * become `\uXXXX`, which inside a JSON string still stands for the same character.
 */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
