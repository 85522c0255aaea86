<resource schema="simulated">
  <meta name="title">Simulated sources</meta>
  <table id="streamed" onDisk="True" adql="True">
    <column name="source_id" type="bigint" required="True" ucd="meta.id"/>
    <column name="ra" type="double precision" unit="deg" ucd="pos.eq.ra"/>
    <column name="dec" type="double precision" unit="deg" ucd="pos.eq.dec"/>
    <column name="phot_g_mean_mag" type="real" unit="mag" ucd="phot.mag"/>
  </table>
  <data id="import">
    <make table="streamed"/>
  </data>
</resource>
