/** How patterns are written. Those for a text of typed bits are bits too, unless `--hex` says otherwise. */
export function encodingOf({
  hex,
  bits,
  format,
}: {
  hex?: boolean;
  bits?: boolean;
  format?: string;
}): "text" | "hex" | "bits" {
  if (hex) return "hex";
  return bits || format === "bits" ? "bits" : "text";
}
