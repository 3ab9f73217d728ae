export type { Annex, AnnexDetails, Attachment } from './annex';
export { renderAnnex } from './render-annex';
