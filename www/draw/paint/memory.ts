// Fresh memory for a whole view takes milliseconds, and clearing old memory a tenth of that.

export function blank(old: ImageData | undefined, width: number, height: number): ImageData {
  if (old?.width !== width || old.height !== height) return new ImageData(width, height);
  old.data.fill(0);
  return old;
}

export const zeroed = (old: Float32Array<ArrayBuffer>, length: number) =>
  old.length === length ? old.fill(0) : new Float32Array(length);
