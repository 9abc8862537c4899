from django.db import migrations

FORBID = """
CREATE FUNCTION kokoh_refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'a row of % is never changed or deleted', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END
$$;
CREATE TRIGGER immutable BEFORE UPDATE OR DELETE ON projects_revision
    FOR EACH ROW EXECUTE FUNCTION kokoh_refuse_change();
"""


class Migration(migrations.Migration):
    dependencies = [("projects", "0001_initial")]
    operations = [migrations.RunSQL([FORBID], ["DROP FUNCTION kokoh_refuse_change CASCADE"])]
