import type { DatasetMode, FieldType, TokenKind } from "@trexkit/contract";

type Flag = 0 | 1;

/** The technical tables that are read or written through the query builder, as the newest migration leaves them. */
export interface Tables {
  trexkit_migration: { VERSION: number; APPLIED_UTC: string };
  trexkit_user: {
    ID: string;
    SITE: string;
    USERNAME: string;
    NAMEKEY: string;
    PASSWORDHASH: string | null;
    ISADMIN: Flag;
    ISAUTHOR: Flag;
    DISABLED: Flag;
    PROVIDER: string | null;
    /** A digest of site, provider and the provider's id of the user. */
    SUBJECTKEY: string | null;
    CREATED_UTC: string;
  };
  trexkit_group: { ID: string; SITE: string; NAME: string; PROVIDER: string | null; NAMEKEY: string };
  trexkit_member: { USER_ID: string; GROUP_ID: string };
  trexkit_token: {
    ID: string;
    TOKENHASH: string;
    USER_ID: string;
    KIND: TokenKind;
    NAME: string | null;
    /** As JSON, the ids of the datasets that the token is limited to. */
    DATASETS: string | null;
    CREATED_UTC: string;
    EXPIRES_UTC: string;
  };
  trexkit_idempotency: {
    ID: string;
    WIDGETCONFIGURATION_ID: string;
    REQUESTHASH: string;
    RESPONSE: string;
    CREATED_UTC: string;
  };
  widget_config: {
    ID: string;
    TIMESTAMP_LOCAL: string;
    TIMESTAMP_UTC: string;
    USERNAME: string;
    DISPLAYNAME: string;
    DBDATASETNAME: string;
    WORKSHEET: string | null;
    ISACTIVE: Flag;
    SITE: string;
    MODE: DatasetMode;
    /** Keeps names unique in a site. An archived dataset holds its own id here, which frees the name. */
    NAMEKEY: string;
    /** New with every change of the definition or the rules. */
    REVISION: string;
    /** As JSON, a change of the table that has begun and not ended. */
    PENDING: string | null;
    PURGED: Flag;
    /** As JSON, the grants and locks. */
    RULES: string | null;
    /** Counts the changes of the name and the fields. The API calls it the dataset's revision. */
    DEFINITION_REVISION: number;
  };
  /** A commit holds the dataset's changes after the LAST_CHANGE of the commit before, up to its own. */
  trexkit_commit: { DATASET_ID: string; SEQ: number; LAST_CHANGE: number; AT_UTC: string };
  /** Each dataset's newest commit, and the earliest instant that its next may have. */
  trexkit_head: { DATASET_ID: string; SEQ: number; LAST_CHANGE: number; EARLIEST_UTC: string };
  historical_audit: {
    ID: string;
    ACTIONDATE_UTC: string;
    ACTIONNAME: string;
    ACTIONPARAMS: string | null;
    DATASET: string | null;
    DATASETKEY: string | null;
    SYSTEM: string | null;
    USERNAME: string | null;
    IDWIDGETCONFIGURATION: string | null;
    SITE: string;
  };
  widget_field_config: {
    ID: string;
    FIELDNAME: string;
    DISPLAYFIELDNAME: string;
    FIELDTYPE: "TEXT" | "NUMERIC" | "PREDEFINED";
    ISKEY: Flag;
    WIDGETCONFIGURATION_ID: string;
    DATATYPE: FieldType;
    POSITION: number;
    ISACTIVE: Flag;
    /** The rest of the definition, as JSON. */
    SETTINGS: string;
  };
  widget_field_values: {
    ID: string;
    FIELDVALUE: string;
    WIDGETFIELDCONFIGURATION_ID: string;
    POSITION: number;
  };
}
