export type { Decoded } from '../infer/decode/decoded.js';
export { decode, decoder, tryDecode, type Decoder, type DecoderOf } from './decode.js';
export {
  convert,
  fromJson,
  fromText,
  transform,
  trimmed,
  withDefault,
  withFallback,
} from './patterns.js';
