-- These stop mistakes. A table's owner can drop them; the hash chain shows what was done then.
create or replace function ledger.refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% is append-only: post a correction instead', tg_table_name;
end $$;

create or replace trigger events_append_only before update or delete or truncate
  on ledger.mt_events for each statement execute function ledger.refuse_change();

create or replace trigger files_append_only before update or delete or truncate
  on ledger.mt_doc_kept_file for each statement execute function ledger.refuse_change();
