-- These stop mistakes. A table's owner can drop them; the hash chain shows what was done then.
create or replace function ledger.refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% is append-only: post a correction instead', tg_table_name;
end $$;

create or replace trigger events_append_only before update or delete or truncate
  on ledger.mt_events for each statement execute function ledger.refuse_change();

create or replace trigger files_append_only before update or truncate
  on ledger.mt_doc_kept_file for each statement execute function ledger.refuse_change();

-- A file goes only with the event that withdraws it, which may come later in the same transaction.
create or replace function ledger.refuse_unless_withdrawn() returns trigger language plpgsql as $$
begin
  if not exists (select from ledger.mt_events
                 where stream_id = split_part(old.id, '/', 1) and type = 'ledger.document-withdrawn'
                   and data ->> 'withdrawn' = split_part(old.id, '/', 2)) then
    raise exception '% is append-only: withdraw the file instead', tg_table_name;
  end if;
  return null;
end $$;

drop trigger if exists files_go_by_withdrawal on ledger.mt_doc_kept_file;
create constraint trigger files_go_by_withdrawal after delete on ledger.mt_doc_kept_file
  deferrable initially deferred for each row execute function ledger.refuse_unless_withdrawn();

-- Release 1.0.0 looks at the schema only when it starts. Each of its writes to a book stores this row, so stop it here.
create or replace function ledger.refuse_first_release() returns trigger language plpgsql as $$
begin
  raise exception 'This database has been upgraded, so release 1.0.0 may not write to it. Stop that node.';
end $$;

create or replace trigger first_release_stopped before insert or update on ledger.mt_doc_book_summary
  for each row when (new.data ->> 'release' = '1.0.0') execute function ledger.refuse_first_release();
