/** The place of a window's last bit, as a byte and a bit from 0 to 7, which both stay small integers. */
export interface WindowEnd {
  byte: number;
  bit: number;
}

export function placeOf(position: number): WindowEnd {
  return { byte: Math.floor(position / 8) | 0, bit: position & 7 };
}

export function advance(end: WindowEnd, shift: number): void {
  end.byte += (end.bit + shift) >> 3;
  end.bit = (end.bit + shift) & 7;
}

export function isPast(end: WindowEnd, limit: WindowEnd): boolean {
  return end.byte > limit.byte || (end.byte === limit.byte && end.bit > limit.bit);
}
