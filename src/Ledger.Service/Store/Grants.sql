grant usage on schema ledger to service_role;
grant select, insert on all tables in schema ledger to service_role;
grant usage, select on all sequences in schema ledger to service_role;
grant update on ledger.mt_streams, ledger.mt_doc_access_key, ledger.mt_doc_mapping_change to service_role;
grant update, delete on ledger.mt_doc_book_summary, ledger.mt_doc_month_figures, ledger.mt_doc_mapping,
  ledger.mt_doc_tariff, ledger.mt_doc_web_session to service_role;
grant delete on ledger.mt_doc_kept_file to service_role;
